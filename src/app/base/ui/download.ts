export function download(name: string, content: Blob | Uint8Array | string, type = 'application/octet-stream'): void {
  const blob = content instanceof Blob ? content : new Blob([content.slice()], { type });
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
