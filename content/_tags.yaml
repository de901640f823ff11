# Lets the language switcher lead from a tag to its translation.
hardware:
  pl: sprzęt
redirects:
  pl: przekierowania
