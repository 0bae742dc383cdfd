// A frame shares its focus with the page around it, and several apps must not fight over it.

/** Only the frame that the user is in may move the focus. */
export function leaveFocusAlone(): void {
  // Not through `window.parent`: the site may still call `focus` here after it has removed the frame.
  const frame = window.frameElement;
  // A sandbox is not shown its frame.
  const isActive = (): boolean => (frame ? frame.ownerDocument.activeElement === frame : document.hasFocus());
  // oxlint-disable-next-line typescript/unbound-method -- each is called on its element below
  const [focus, showModal] = [HTMLElement.prototype.focus, HTMLDialogElement.prototype.showModal];

  HTMLElement.prototype.focus = function (options) {
    if (isActive()) focus.call(this, options);
  };
  HTMLDialogElement.prototype.showModal = function () {
    this.inert = !isActive(); // An inert dialog has nothing to focus.
    showModal.call(this);
    this.inert = false;
  };
}
