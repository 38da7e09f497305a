/** Shows the browser's own chooser. Resolves to no files if the user cancels. */
export function askForFiles(
  settings: Partial<Pick<HTMLInputElement, 'multiple' | 'webkitdirectory'>>,
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true, ...settings });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    document.body.appendChild(input).click();
  });
}
