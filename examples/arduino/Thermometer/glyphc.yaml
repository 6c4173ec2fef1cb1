out: src/fonts
target: avr
fonts:
  ui:
    source: builtin:helvetica-12
    scan: "*.ino"
    calls: "&ui" # the strings of calls that are given &ui
    missing: error
    icons:
      thermometer: thermometer.txt
  big:
    source: builtin:helvetica-bold-24
    range: digits # print(celsius) makes these, and no scan can see that
    chars: "-. °C"
