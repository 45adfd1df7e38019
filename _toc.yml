format: jb-book
root: index
parts:
  - caption: The transform
    numbered: 1
    chapters:
      - file: 01-samples
      - file: 02-roc
      - file: 03-properties
  - caption: Going back
    numbered: 1
    chapters:
      - file: 04-partial-fractions
      - file: 05-residues
      - file: 06-difference-equations
  - caption: Systems
    numbered: 1
    chapters:
      - file: 07-transfer-functions
      - file: 08-stability
      - file: 09-frequency-response
      - file: 10-s-plane
  - caption: Design
    numbered: 1
    chapters:
      - file: 11-notch-filters
      - file: 12-connecting-systems
  - caption: Going further
    numbered: 1
    chapters:
      - file: 13-phase-and-delay
      - file: 14-analogue-to-digital
      - file: 15-sampled-data-control
  - caption: Study
    chapters:
      - file: solve
      - file: explorer
      - file: review
      - file: review-control
      - file: practice
      - file: progress
      - file: gallery
      - file: build-a-widget
  - caption: Reference
    chapters:
      - file: refresher
      - file: reference
      - file: glossary
      - file: reading
  - caption: For students
    chapters:
      - file: guides/install
      - file: guides/notation
      - file: guides/solver
      - file: guides/api
  - caption: For instructors
    chapters:
      - file: guides/instructors
      - file: guides/slides
      - file: guides/platforms
      - file: guides/exercises
      - file: guides/publishing
  - caption: For contributors
    chapters:
      - file: guides/contributing
      - file: guides/widgets
      - file: guides/benchmarks
