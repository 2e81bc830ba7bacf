/** Shows work in progress: with its share where that is known, and as mere activity otherwise. */
export function showProgress(bar: HTMLProgressElement, share: number | null): void {
  bar.hidden = false;
  if (share === null) {
    bar.removeAttribute("value");
  } else {
    bar.value = share;
  }
}
