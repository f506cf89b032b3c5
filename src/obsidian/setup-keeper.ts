// Keeps the index's settings and configuration in step with their files.
import type { Plugin } from 'obsidian';
import { Refusal } from '../core/errors';
import { isFromNewerVersion, type Settings, settingsPath } from '../core/settings/settings';
import { readJsonObject, type VaultConfig } from '../core/vault/config';
import { sameJson } from '../core/vault/derived';
import { readSetup } from '../core/vault/load';
import type { FileStore } from '../core/vault/store';
import type { Setup, VaultIndex } from '../core/vault/vault-index';

/** What the index holds for the moment before the files are read. */
export const UNREAD_SETUP: Setup = {
  settings: {},
  config: {
    excluded: [],
    newNoteFolder: '',
    attachmentFolder: '',
    templateFolders: [],
    templateFormats: { dateFormat: '', timeFormat: '' },
    dailyFolders: [],
    propertyTypes: new Map(),
    calloutTypes: [],
  },
};

const asData = (config: VaultConfig) => ({ ...config, propertyTypes: [...config.propertyTypes] });

export class SetupKeeper {
  /** A sentence for each configuration file that is damaged. */
  problems: string[] = [];

  /** Reads and saves take turns, so that neither undoes the other. */
  private turn: Promise<unknown> = Promise.resolve();
  private unsaved = 0;

  constructor(
    private readonly plugin: Plugin,
    private readonly index: VaultIndex,
    private readonly store: FileStore,
  ) {}

  /** Disturbs the index, where everything depends on the setup, only if something differs. */
  reload(): Promise<void> {
    return this.inTurn(async () => {
      const read = await readSetup(this.store, this.plugin.app.vault.configDir);
      this.problems = read.problems;
      const { config, settings } = this.index;
      const keepsConfig = sameJson(asData(config), asData(read.config));
      const keepsSettings = this.unsaved > 0 || sameJson(settings, read.settings);
      if (keepsConfig && keepsSettings) return;
      this.index.configure({
        config: keepsConfig ? config : read.config,
        settings: keepsSettings ? settings : read.settings,
      });
    });
  }

  /** The settings hold at once, so that the next change builds on this one. */
  async save(settings: Settings): Promise<void> {
    this.index.configure({ config: this.index.config, settings });
    this.unsaved++;
    try {
      await this.inTurn(() => this.write(settings)).finally(() => this.unsaved--);
    } catch (error) {
      await this.reload();
      throw error;
    }
  }

  private async write(settings: Settings): Promise<void> {
    const path = settingsPath(this.plugin.app.vault.configDir);
    const damage: string[] = [];
    const stored = await readJsonObject(this.store, path, damage);
    if (damage.length > 0) {
      throw new Refusal(`Settings were not saved: ${path} is damaged. Mend or delete it first.`);
    }
    if (isFromNewerVersion(stored)) {
      throw new Refusal(
        `Settings were not saved: ${path} is from a newer Shipshape. Update the plugin on this device.`,
      );
    }
    await this.plugin.saveData(settings);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }
}
