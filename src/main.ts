import { Plugin } from 'obsidian';
import { AppShell } from './obsidian/app-shell';
import { addCliHandlers } from './obsidian/cli-handlers';
import { addCommands, addMenuItems } from './obsidian/commands';
import { addHooks } from './obsidian/hooks/add-hooks';
import { createPanelView, viewTypeOf } from './obsidian/panel-view';
import { Session } from './obsidian/session';
import { SettingsTab } from './obsidian/settings-tab';
import { askConsent } from './ui/model/consent';
import { panels } from './ui/panels';

export default class ShipshapePlugin extends Plugin {
  private readonly session: Session = new Session(this, (batch) => askConsent(this.shell, batch));
  private readonly shell = new AppShell(this.session);

  override onload(): void {
    const session = this.addChild(this.session);
    const shell = this.addChild(this.shell);

    for (const panel of panels) {
      this.registerView(viewTypeOf(panel.id), (leaf) => createPanelView(leaf, panel, shell));
    }
    this.addRibbonIcon('inbox', 'Open the inbox', () => shell.openPanel('inbox'));
    addCommands(this, session, shell);
    addMenuItems(this, session, shell);
    addCliHandlers(this, session);
    addHooks(this, session, shell);
    this.addSettingTab(new SettingsTab(this, session, shell));
  }

  override onUserEnable(): void {
    void this.shell.openPanel('overview');
  }

  override onExternalSettingsChange(): Promise<void> {
    return this.session.reloadSettings();
  }
}
