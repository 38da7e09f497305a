/** An edit that cannot be made. The message tells the user why, in whole sentences. */
export class EditRefusal extends Error {}
