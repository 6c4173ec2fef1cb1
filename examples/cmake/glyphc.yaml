fonts:
  ui:
    source: builtin:spleen-5x8
    fallback: builtin:fixed-5x7
    scan: "*.c"
