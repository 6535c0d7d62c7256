// Gives the form in which the values of a key are compared. Letter case and outer blanks make no difference, except in ids.
// @piece value-key(value, key)
CASE WHEN NOT <value> IS :: STRING OR <key> IN ['globalId', 'model', 'building']
  OR (<value> =~ '[0-3][0-9A-Za-z_$]{21}' AND <value> =~ '.*[a-z].*[A-Z].*') THEN <value> ELSE @fold(<value>) END
