/** How long the browser is given to start reading a download. In milliseconds. */
const timeToStart = 60_000;

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), timeToStart);
}

export function fromBase64(bytes: string): Blob {
  return new Blob([Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0))], { type: "application/octet-stream" });
}
