import { fence, LINES, LIST, TABLE, table } from "./read.js";

const each = (line, joint = "\n") =>
  ["Home", "Menu", "Close"].map((name, index) => line(index + 1, name)).join(joint);
const rows = (head, line) => table(head, ...each(line).split("\n"));

/** One entry a line. Each is tried as plain lines, as bullets, in a quote and in a code block. */
const FORMS = [
  ..."N = X,N=X,N: X,N:X,N - X,N-X,N – X,N — X,N—X,N → X,N -> X,N => X,N ➡️ X,N\tX,N X,N   X".split(
    ",",
  ),
  ..."#N X,#N: X,[N] X,[N]: X,(N) X,N) X,N.X,0N. X,00N X,N (X),N | X,N · X,N ... X,No. N X".split(
    ",",
  ),
  ..."X = N,X: N,X (N),X [N],X - N,X → N,X\tN,X #N,X (#N),X (index N),X — IconIndex N".split(","),
  ..."Icon N: X,Icon #N - X,Index N = X,IconIndex N → X,IconIndex = N // X,IconIndex=N (X)".split(
    ",",
  ),
  ...'**N** → X,`N` = `X`,**N. X**,N = **X**,N = "X",N = X.,N = X;,N = 🏠 X,🏠 N = X,N️⃣ X'.split(
    ",",
  ),
  "N = X - what it is for, in 2 words",
  "N = X: the icon that you see first",
  "N = X (24 px, 2 states)",
  "N = X ✨ NEW",
  "N = :house: X",
  "X = N // a comment",
  "X (IconIndex = N) - a description",
  "N：X",
  "N is X",
  "`IconIndex = N` shows X",
  "N = X icon",
];
const fill = (form) => (value, name) => form.replace(/N(?![Eo])/, value).replace("X", name);

/** Documents that all name 1, 2 and 3 Home, Menu and Close, and draw no warning. */
export const LAYOUTS = {
  ...Object.fromEntries(
    FORMS.flatMap((form) => [
      [`lines of ${form}`, each(fill(form))],
      [`paragraphs of ${form}`, each(fill(form), "\n\n")],
      [`bullets of ${form}`, each(fill(`- ${form}`))],
      [`a quote of ${form}`, each(fill(`> ${form}`))],
      [`code of ${form}`, fence(each(fill(form)))],
    ]),
  ),
  ...Object.fromEntries(
    ["N = X", "N X", "N. X", "X (N)", "X=N", "N: X", "#N X"].flatMap((form) =>
      [", ", "; ", " | ", " · ", "    ", " ", "<br>"].map((joint) => [
        `one line of ${form} joined by "${joint}"`,
        each(fill(form), joint),
      ]),
    ),
  ),

  "a table": TABLE,
  "names first": rows("Icon|Index", (n, x) => `${x}|${n}`),
  "no header": each((n, x) => `| ${n} | ${x} |`),
  "an empty header": rows("|", (n, x) => `${n}|${x}`),
  "an entry as the header": table("1|Home", "2|Menu", "3|Close"),
  "no outer pipes": `# | Name\n--|--\n${each((n, x) => `${n} | ${x}`)}`,
  "a rule of the wrong width": TABLE.replace("|---|---|", "|---|"),
  "a rule right below a table": `${TABLE}---\n`,
  "a rule right below lines": `${LINES}---\n`,
  "blank lines between rows": TABLE.replaceAll("\n", "\n\n"),
  "a comment between rows": rows("#|Group|Name", (n, x) => `${n}|G${n}|${x}`).replace(
    "| 2",
    "<!-- more -->\n| 2",
  ),
  "facts among the entries": "Version: 2\nHome: 1\nMenu: 2\nClose: 3\nTotal icons: 4",
  "a category column": rows("Category|#|Name", (n, x) => `Navigation|${n}|${x}`),
  "a category column and no header": each((n, x) => `| ${n} | Basic | ${x} |`),
  "a description before the name": rows("#|Description|Name", (n, x) => `${n}|Thing ${n}|${x}`),
  "an animation column": rows("#|Animation name|Icon", (n, x) => `${n}|a${n}_open|${x}`),
  "an old name": rows("#|Old name|New name", (n, x) => `${n}|Was${n}|${x}`),
  "an old index": rows("Old index|New index|Name", (n, x) => `${n + 4}|${n}|${x}`),
  "a row number": table("#|Name|IconIndex", "1|Close|3", "2|Home|1", "3|Menu|2"),
  "a size column": rows("Size|Name|ID", (n, x) => `${n * 16}|${x}|${n}`),
  "an emoji column": rows("Index|Icon|Name", (n, x) => `${n}|🏠|${x}`),
  "a picture column": rows("#|Icon|Called", (n, x) => `${n}|![picture ${n}](a.png)|${x}`),
  "embedded pictures": rows(
    "#|Icon",
    (n, x) => `${n}|![](data:image/svg+xml;base64,${"A".repeat(n > 1 ? 8 : 120_000)}) ${x}`,
  ),
  "pictures alone": rows("#|Icon", (n, x) => `${n}|![${x}](a.png)`),
  "links and pictures": rows("#|Icon", (n, x) => `${n}|<img src="a.svg"> [${x}](https://a.test)`),
  "a suggested color": rows("IconIndex|Name|ColorStyle|Notes", (n, x) => `${n}|${x}|${n + 4}|Nice`),
  "a color for each icon": rows("#|Name|Color", (n, x) => `${n}|${x}|Tone${n}`),
  "values as floats": rows("Value|Name", (n, x) => `${n}.0|${x}`),
  "values as code": rows("Set|Icon", (n, x) => `\`IconIndex = ${n}\`|${x}`),
  "headers in another language": rows("番号|名前", (n, x) => `${n}|${x}`),
  "a line break in a cell": rows("#|Name", (n, x) => `${n}|${x}<br>more about it`),
  transposed: table("Index|1|2|3", "Name|Home|Menu|Close"),
  "transposed, names above": table("Home|Menu|Close", "1|2|3"),
  "transposed and wrapped": table("1|2", "Home|Menu", "3|4", "Close|"),
  "side by side": table("#|Name|#|Name", "1|Home|3|Close", "2|Menu||"),
  "side by side, names first": table("Name|#||Name|#", "Home|1||Menu|2", "Close|3|||"),
  "side by side, no header": "| 1 | Home | 3 | Close |\n| 2 | Menu | | |",
  "a grid": table("1. Home|2. Menu", "3. Close|"),
  "a grid by category": table("Group|Icons", "Navigation|1 Home, 2 Menu", "Actions|3 Close"),
  "category rows": table(
    "#|Name",
    "**Navigation**|",
    "1|Home",
    "2|Menu",
    "|**Actions**",
    "3|Close",
  ),
  "ranges in a table": `${TABLE}| 4–7 | Spare |\n| 8+ | Blob |\n| <0 | Blob |\n| ... | ... |`,
  "placeholders in a table": `${TABLE}| 4 | — |\n| 5 | *(reserved)* |\n| 6 | TBD |`,
  "a struck-out row": `${TABLE}| ~~3~~ | ~~Search~~ |\n| 4 | ~~Bell~~ (gone) |\n~~| 2 | Star |~~`,
  "a corrected name": TABLE.replace("Menu", "~~Burger~~ Menu"),
  "a table in a list": `- Icons\n\n${TABLE.replace(/^/gm, "  ")}`,
  "a table in a quote": TABLE.replace(/^/gm, "> "),
  "an indented table": TABLE.replace(/^/gm, "    "),
  "a drawn table": fence(`┌───┬───┐\n${each((n, x) => `│ ${n} │ ${x} │`)}\n└───┴───┘`),
  CSV: `name,category,index\n${each((n, x) => `"${x}",Basic,${n}`)}`,
  semicolons: each((n, x) => `${n};${x}`),
  "pasted cells": `#\tCategory\tName\n${each((n, x) => `${n}\tGroup${n}\t${x}`)}`,
  "aligned columns": fence(
    `Index  Group  Name\n-----  -----  ----\n${each((n, x) => `${n}      G${n}     ${x}`)}`,
  ),
  "an HTML table": `<table>\n<tr><th>Name</th><th>Index</th></tr>\n\n${each((n, x) => `    <tr>\n<td><b>${x}</b></td>\n<td>${n}</td></tr>`)}\n</table>`,
  "an HTML table with spans": `<TABLE><tr><th>Group<th>#<th>Name<tr><td rowspan="2">Go<td>1<td>Home<tr><td>2<td>Menu<tr><td colspan=3>More<tr><td>Do<td>3<td>Close</TABLE>`,
  "an HTML list": `<h2>Icons</h2><ol><li>Home</li><li>Menu</li></ol><ol start="3"><li>Close</ol>`,
  "an HTML definition list": `<dl>${each((n, x) => `<dt>${n}</dt><dd>${x}</dd>`)}</dl>`,

  "a list": LIST,
  "a list right after a list of steps": `1. Load the file\n2. Set IconIndex\n\n${LIST}`,
  "a list of ones": each((n, x) => `1. ${x}`),
  "a list out of order": "3. Close\n1. Home\n2. Menu",
  "a list across headings": "# Icons\n## Navigation\n1. Home\n2. Menu\n## Support\n3. Close",
  "a category for each entry": each((n, x) => `## Group ${x}\n${n}. ${x}`),
  "nested descriptions": each((n, x) => `${n}. ${x}\n   - Duration: 400\n   - Use it at the top`),
  "nested steps": each((n, x) => `${n}. ${x}\n   1. Set the input\n   2. Fire the trigger`),
  "nested categories": "- Navigation\n  1. Home\n  2. Menu\n- Actions\n  - 3 = Close",
  "numbered categories": "1. Navigation\n   - 1 = Home\n   - 2 = Menu\n2. Actions\n   - 3 = Close",
  "task boxes": each((n, x) => `- [x] ${n} ${x}`),
  "numbered task boxes": each((n, x) => `${n}. [ ] ${x}`),
  "a bold name before its description": each((n, x) => `${n}. **${x}** takes you to the page`),
  "items with their own values": "1. Close = 3\n2. Home = 1\n3. Menu = 2",
  "items with the same size": each((n, x) => `${n}. ${x} (24)`),
  "a struck-out item": `${LIST}4. ~~Search~~ - no longer drawn\n5. <del>Bell</del>`,
  "struck-out lines": `${LINES}~~3 = Search\n4 = Bell~~`,
  footnotes: `${each((n, x) => `${n}. ${x}[^${n}]`)}\n\n[^1]: Drawn again`,
  "reference links": `${each((n, x) => `${n}. [${x}][${n}]`)}\n\n[1]: https://a.test\n[2]: ./b.md`,
  headings: each((n, x) => `## ${n}. ${x}\n\nShown when you need it.\n`),
  "top headings": each((n, x) => `# ${n} - ${x}`),
  "headings with the value below": each((n, x) => `### ${x}\n- **IconIndex:** ${n}\n- Size: 24`),
  "headings with the name below": each((n, x) => `### Icon ${n}\nName: ${x}`),
  "bold lines with text between": each((n, x) => `**${n}. ${x}**\n\nShown when you need it.\n`),
  "two lines an entry": each((n, x) => `Name: ${x}\nIndex: ${n}\n`),

  "a JSON object": fence(JSON.stringify({ 1: "Home", 2: "Menu", 3: "Close" }), "json"),
  "JSON with settings": fence(
    JSON.stringify({ version: 2, icons: { Home: 1, Menu: 2, Close: 3 } }, null, 2),
  ),
  "JSON records": fence(
    `[\n${each((n, x) => `  { "name": "${x}", "size": 24, "index": ${n} }`, ",\n")}\n]`,
  ),
  "JSON tuples": fence(`[\n${each((n, x) => `  [${n}, "${x}"]`, ",\n")}\n]`),
  YAML: fence(`icons:\n${each((n, x) => `  ${n}: ${x}`)}`, "yaml"),
  "YAML records": fence(
    `name: Starter\nicons:\n${each((n, x) => `  - index: ${n}\n    name: ${x}`)}`,
  ),
  "an enum": fence(
    `export enum Icon {\n${each((n, x) => `  ${x} = ${n}, // see, 2 more`)}\n  // Search = 3,\n}`,
  ),
  "an enum that counts on": fence("enum Icon\n{\n  Home = 1,\n  Menu, Close\n}"),
  "a Swift enum": fence(`enum Icon: Int {\n${each((n, x) => `  case ${x} = ${n}`)}\n}`),
  "a Kotlin enum": fence("enum class Icon(val index: Int) { Home(1), Menu(2), Close(3) }"),
  constants: fence(each((n, x) => `export const ${x}: number = ${n};`)),
  "qualified constants": each((n, x) => `- \`Icon.${x}\` = ${n}`),
  assignments: fence(each((n, x) => `iconIndexInput.value = ${n}; /* ${x} */`)),
  comments: fence(each((n, x) => `// ${n} = ${x}`)),
  "a switch": fence(`switch (index) {\n${each((n, x) => `  case ${n}: return "${x}";`)}\n}`),
  "a fence that is not closed": `\`\`\`\n${LINES}`,
  "entries in front matter": `---\ntitle: Names\nicons:\n${each((n, x) => `  ${n}: ${x}`)}\n---\n`,
};

/** What may stand before or after a mapping without changing it. */
export const NOISE = {
  steps: "## Quick start\n\n1. Download\n2. Unzip\n3. Import\n4. Play",
  "steps under no known title":
    "## Off you go\n\n1. Load the file\n2. Set IconIndex\n3. Fire it\n4. Done",
  "steps with bold verbs":
    "## First\n\n1. **Load** the file\n2. **Set** the index\n3. **Fire** the trigger\n4. **Wait** for the morph",
  "steps after a lead-in": "## More\n\nTo change the icon:\n\n1. Set index\n2. Fire trigger",
  "steps in a table": `## Order\n${table("Step|Action", "1|Load", "2|Play")}`,
  contents: "## Table of contents\n\n1. [Basics](#basics)\n2. [Arrows](#arrows)",
  "contents without a title":
    "## Here\n\n1. [Icons](#icons)\n2. [Colors](#colors)\n3. [License](#license)",
  changelog: "## Changelog\n\n### Icons\n\n- 2 = Burger\n- 4 = Search",
  versions:
    "## Dates\n\n- 1.0.0 - First release\n- 1.1 Fixes\n- 2024-01-05: Menu redrawn\n- 2025 - New look",
  facts:
    "## Facts\n\nVersion: 2\nTotal icons: 3\nDuration: 400\n\n- 3 icons\n- 15 colors\n- 400 ms\n- 60 fps",
  "counts by input": "## Inside\n\n- Icons: 7\n- Colors: 15\n- Backgrounds: 10",
  "a table of facts": `## Data\n${table("Property|Value", "Width|48", "Height|48", "Frame rate|60")}`,
  "a table of packs": `## Compare\n${table("Pack|Icons|Colors", "Starter|7|15", "Core|20|2")}`,
  "a table of inputs": `## Inputs\n${table("Input|Type|Range|Default", "IconIndex|Number|1–7|0", "ColorStyle|Number|1–15|0")}`,
  "a table of versions": `## Past\n${table("Version|Change", "1|First", "2|Second")}`,
  ranges:
    "## Limits\n\n- 1–7: icons\n- 8+ = blob\n- 1 - 7 Starter\n- IconIndex: 1-7\n- 4 to 9: spare",
  sentences:
    "## Words\n\nSet IconIndex = 4 to see more. 2 of them loop.\n\n4 is the last value that you can use.",
  "a comment": "<!--\n2 = Burger\n\n4 = Search\n-->",
  "an example": `## Try\n${fence("const size = 48;\nrive.resize({ width: 4, height: 4 });\niconIndex.value = 2; // switch to the menu\nsetTimeout(go, 400);", "js")}`,
  "code with numbers": `## Code\n${fence("const a = 4;\nconsole.log(4);\nconst b = { level: 9, mem: 8 };\nf(1);\nf(2);")}`,
  "an old layout": "## Old layout (v1)\n\n1 = Menu\n2 = Home",
  plans: "## Coming soon\n\n4 = Search\n5 = Bell",
  sizes: "## Sizes\n\n1 = Small\n2 = Large",
  "a copyright line": "## End\n\n© 2025 OMNI FX Studio\n\n2025 OMNI FX Studio",
};
