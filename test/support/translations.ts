// The same three messages in English and German, as each kind of tool saves them. German lacks the third.
const [ENGLISH, GERMAN] = ["{n, plural, one {# file} other {# files}}", "{n, plural, one {# Datei} other {# Dateien}}"];
const json = (value) => JSON.stringify(value, null, 2);

export const TRANSLATIONS = {
  "nested JSON": {
    pattern: "lang/{language}.json",
    files: {
      "lang/en.json": json({ menu: { sleep: "Don't sleep" }, files: ENGLISH, gap: 'A "gap"' }),
      "lang/de.json": json({ files: GERMAN, menu: { sleep: "Schläft,\nnicht" }, gap: "" }),
    },
  },
  ARB: {
    pattern: "app_{language}.arb",
    files: {
      "app_en.arb": json({
        "@@locale": "en",
        "menu.sleep": "Don't sleep",
        files: ENGLISH,
        "@files": { description: "A count", placeholders: { n: { type: "int" } } },
        gap: 'A "gap"',
      }),
      "app_de.arb": json({ "@@locale": "de", "menu.sleep": "Schläft,\nnicht", files: GERMAN }),
    },
  },
  YAML: {
    pattern: "{language}.yml",
    files: {
      "en.yml": `# Kettle\nmenu:\n  sleep: Don't sleep\nfiles: "${ENGLISH}"\ngap: A "gap"\n`,
      "de.yml": `---\nde:\n  menu:\n    sleep: |\n      Schläft,\n      nicht\n  files: '${GERMAN}'\n  gap:\n`,
    },
  },
  PO: {
    pattern: "po/{language}.po",
    files: {
      "po/de.po": `msgid ""
msgstr ""
"Language: de\\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\\n"
"X-Generator: Poedit 3.4\\n"

#: main.c:3
msgctxt "menu.sleep"
msgid "Don't sleep"
msgstr ""
"Schläft,\\n"
"nicht"

msgctxt "files"
msgid "{n} file"
msgid_plural "{n} files"
msgstr[0] "{n} Datei"
msgstr[1] "{n} Dateien"

#, fuzzy
#| msgid "A gap"
msgctxt "gap"
msgid "A \\"gap\\""
msgstr "Eine Lücke"

#~ msgid "Old"
#~ msgstr "Alt"
`,
    },
  },
  "Android's XML": {
    pattern: "res/values-{language}/strings.xml",
    files: {
      "res/values/strings.xml": `<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
  <string name="menu.sleep">Don\\'t <b>sleep</b></string>
  <plurals name="files">
    <item quantity="one"><xliff:g id="n">{n}</xliff:g> file</item>
    <item quantity="other">{n} files</item>
  </plurals>
  <!-- A comment -->
  <string name="gap">A \\"gap\\"</string>
</resources>
`,
      "res/values-de/strings.xml": `<resources>
  <string name="menu.sleep">Schl&#228;ft,\\nnicht</string>
  <plurals name="files"><item quantity="one">{n} Datei</item><item quantity="other">{n} Dateien</item></plurals>
</resources>
`,
      "res/values-night/strings.xml": "<resources/>\n",
    },
  },
  "a spreadsheet's CSV": {
    pattern: "all.csv",
    files: {
      "all.csv": `Key;Notes;English (en);de
menu.sleep;a title;Don't sleep;"Schläft,\nnicht"
;;;
files;;${ENGLISH};${GERMAN}
gap;;"A ""gap""";
`,
    },
  },
  "Weblate's CSV": {
    pattern: "{language}.csv",
    files: {
      "en.csv": `"context","source","target"\n"menu.sleep","","Don't sleep"\n"files","","${ENGLISH}"\n"gap","","A ""gap"""\n`,
      "de.csv": `"context","source","target"\n"menu.sleep","Don't sleep","Schläft,\\nnicht"\n"files","","${GERMAN}"\n"gap","",""\n`,
    },
  },
};
