import { generalSettings, partSettings } from '../core/settings/general';
import type { SettingsSection } from '../core/settings/settings';

/** In the order of the settings tab and the reference page. */
export const settingsSections: readonly SettingsSection[] = [generalSettings, partSettings];
