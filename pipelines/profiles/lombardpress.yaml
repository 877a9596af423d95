description: Critical texts and transcriptions in the LombardPress schema
extends: tei

text:
  # Transcribers put a bare lb inside a word.
  within-words: [lb, cb, pb, gb]
