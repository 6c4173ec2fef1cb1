out: src/fonts
target: avr
fonts:
  ui:
    source: builtin:fixed-9x15 # it has Cyrillic, and Arabic's joined forms
    icons:
      cup: cup.txt
messages:
  files: lang/{language}.json
  styles:
    title: { keys: language, font: ui, box: 128x16, align: center }
    line: { keys: water, font: ui, box: 128x15 }
    rest: { keys: "*", font: ui, box: 128x30 }
  arguments: { temp: 0.0-100.0, cups: 0-99 }
