// Tells whether a property is one that Sheaf keeps for its own lookups and walks.
// @piece is-internal-key(key)
(<key> IN ['nameKey', 'longNameKey', 'tagKey', 'panelKey', 'builtInUse'] OR <key> STARTS WITH 'fact:' OR <key> =~ 'network\\w+')
