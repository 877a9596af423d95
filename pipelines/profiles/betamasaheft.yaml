description: Manuscript descriptions in the manner of Beta maṣāḥǝft
extends: tei
