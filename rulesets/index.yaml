# The edition that `reglament demo` runs when it is given none.
demo: minenergo-risk@2025-draft
