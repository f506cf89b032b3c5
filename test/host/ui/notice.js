export class Notice {
  /** Stand-in only: every notice since the app started, also those that have gone. */
  static shown = [];

  constructor(message, duration = 5000) {
    const container = document.body.find('.notice-container');
    this.containerEl = container.createDiv('notice');
    this.messageEl = this.containerEl.createDiv('notice-message');
    this.noticeEl = this.messageEl;
    this.containerEl.addEventListener('click', () => this.hide());
    this.setMessage(message);
    if (duration > 0) setTimeout(() => this.hide(), duration);
    Notice.shown.push(this);
  }

  setMessage(message) {
    this.messageEl.setText(message);
    return this;
  }

  hide() {
    this.containerEl.remove();
  }
}
