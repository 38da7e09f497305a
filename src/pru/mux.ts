// The values of a slice's GP_MUX_SEL.
import { SOC_FACTS, type SocName } from '../targets/socs';

/** The driver refuses anything greater, on every SoC. */
export const HIGHEST_MUX = 4;

export function muxModeName(soc: SocName | undefined, value: number): string | undefined {
  return soc && SOC_FACTS[soc].muxModes?.[value];
}

/** The values worth offering on this SoC; they have no names where their meaning is unconfirmed. */
export function muxChoices(soc: SocName | undefined): { value: number; name?: string }[] {
  const modes = soc && SOC_FACTS[soc].muxModes;
  if (!modes) return Array.from({ length: HIGHEST_MUX + 1 }, (_, value) => ({ value }));
  return modes.flatMap((name, value) => (name ? [{ value, name }] : []));
}

/** What a value means on this SoC, in a few words, whether or not it is a mode there. */
export function muxMeaning(soc: SocName | undefined, value: number): string {
  const modes = soc && SOC_FACTS[soc].muxModes;
  if (value > HIGHEST_MUX) return 'no such mode';
  if (!modes) return 'meaning unconfirmed';
  if (modes.length === 0) return 'no effect';
  return modes[value] ?? (value < modes.length ? 'reserved' : 'no such mode');
}
