// Lists the words of a search, each as it was typed and without its marks. Digits alone keep theirs, since 1.01 is not 10.1.
// @piece words-of(text)
[_word IN split(replace(<text>, ', ', ' '), ' ') WHERE @without-marks(_word) <> ''
  | {typed: _word, bare: CASE WHEN _word =~ '[-./_0-9]*[-./_][-./_0-9]*' THEN _word ELSE @without-marks(_word) END}]
