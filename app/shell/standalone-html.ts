// The text of the single HTML file that holds the whole app, and perhaps a sheet. The build uses this too.

export const STANDALONE_FILE = 'standalone.html';
/** Marks the elements that make up the app, so that a running file can write itself out again. */
export const OWN = 'data-app';
export const SHEET_ID = 'carried-sheet';

const SLOT = new RegExp(`(<script type="application/json" id="${SHEET_ID}">)([^<]*)`);

/** The file with no sheet in it. Its byte order mark overrules a host that claims another encoding. */
export function standaloneHtml(elements: readonly string[]): string {
  return `\uFEFF<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Congruence Lab</title>
<script type="application/json" id="${SHEET_ID}"></script>
${elements.join('\n')}
</head>
<body>
<div id="root"><p>Congruence Lab is starting. If this message stays, scripts are blocked here, as they are in a preview
or a strict frame: open the page in a tab of its own, or save the file and open it in a browser.</p></div>
</body>
</html>
`;
}

/** The JSON in such a file, which is empty if there is no sheet. Undefined for any other text. */
export function carriedJson(html: string): string | undefined {
  return SLOT.exec(html)?.[2];
}

/** With `<` escaped, nothing that a user wrote can end the element. */
export function withCarriedJson(html: string, json: string): string {
  return html.replace(SLOT, (_, tag: string) => tag + json.replaceAll('<', '\\u003c'));
}
