/** The interface strings that Starlight leaves in English on Arabic pages, or words less well. */
export const starlightStrings = {
  ar: {
    'heading.anchorLabel': 'رابط الفقرة «{{title}}»',
    'fileTree.directory': 'مجلد',
    'sidebarNav.accessibleLabel': 'فهرس المقرر',
    'menuButton.accessibleLabel': 'الفهرس',
  },
};
