export const apiVersion = '1.14.4';

export const getLanguage = () => 'en';

export const Platform = {};

export function setPlatform({ phone }) {
  Object.assign(Platform, {
    isDesktop: !phone,
    isDesktopApp: !phone,
    isLinux: !phone,
    isMobile: phone,
    isMobileApp: phone,
    isPhone: phone,
    isAndroidApp: phone,
    isTablet: false,
    isIosApp: false,
    isMacOS: false,
    isWin: false,
    isSafari: false,
  });
}

setPlatform({ phone: false });
