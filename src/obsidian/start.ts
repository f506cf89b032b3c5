// Everything that the plugin adds to the app, apart from what main.ts must have there at once.
import type { Plugin } from 'obsidian';
import { mount, unmount } from 'svelte';
import { askConsent } from '../ui/model/consent';
import { AppShell } from './app-shell';
import { addCliHandlers } from './cli-handlers';
import { addCommands, addMenuItems } from './commands';
import { addHooks } from './hooks/add-hooks';
import type { Mounter } from './panel-view';
import { Session } from './session';
import { SettingsTab } from './settings-tab';

export interface Running extends Mounter {
  session: Session;
}

export function start(plugin: Plugin): Running {
  const session: Session = new Session(plugin, (batch) => askConsent(shell, batch));
  const shell = new AppShell(session);
  plugin.addChild(session);
  plugin.addChild(shell);

  addCommands(plugin, session, shell);
  addMenuItems(plugin, session, shell);
  addCliHandlers(plugin, session);
  addHooks(plugin, session, shell);
  plugin.addSettingTab(new SettingsTab(plugin, session, shell));

  return {
    session,
    mount(panel, target) {
      const mounted = mount(panel, { target, props: { shell } });
      return () => void unmount(mounted);
    },
  };
}
