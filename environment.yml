# For conda. The packages are those of pyproject.toml, at the tested versions.
name: zlab
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .
