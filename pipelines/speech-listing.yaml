description: The file names of the plays in a VEP metadata table

inputs:
  source: text

steps:
  - list-plays:
