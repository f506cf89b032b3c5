import { Plugin } from 'obsidian';
import { AppShell } from './obsidian/app-shell';
import { addCliHandlers } from './obsidian/cli-handlers';
import { addCommands, addMenuItems } from './obsidian/commands';
import { createPanelView, viewTypeOf } from './obsidian/panel-view';
import { Session } from './obsidian/session';
import { SettingsTab } from './obsidian/settings-tab';
import { panels } from './ui/panels';

export default class ShipshapePlugin extends Plugin {
  private readonly session = new Session(this);

  override onload(): void {
    const session = this.addChild(this.session);
    const shell = this.addChild(new AppShell(session));

    for (const panel of panels) {
      this.registerView(viewTypeOf(panel.id), (leaf) => createPanelView(leaf, panel, shell));
    }
    addCommands(this, session, shell);
    addMenuItems(this, session, shell);
    addCliHandlers(this, session);
    this.addSettingTab(new SettingsTab(this, session, shell));
  }

  override onExternalSettingsChange(): Promise<void> {
    return this.session.reloadSettings();
  }
}
