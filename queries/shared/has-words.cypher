// Tells whether an object has each of a search's words. At least one must be its own, and the others may be of its place.
// @piece has-words(object, names, words)
any(_own IN [[_name IN <names> | @without-marks(_name)] + [_described IN [(<object>)-[:OF_TYPE]->(_type) | _type.description] | @fold(_described)]
    + <names> + @other-texts(<object>)]
  WHERE any(_lacking IN [[_word IN <words> WHERE none(_one IN _own WHERE coalesce(_one CONTAINS _word.typed OR _one CONTAINS _word.bare, false))]]
    WHERE CASE WHEN size(_lacking) = size(<words>) THEN false
      ELSE all(_word IN _lacking WHERE any(_place IN [@fold(<object>.storey)] + @folded-names(@space-of(<object>)) WHERE _place CONTAINS _word.typed)) END))
