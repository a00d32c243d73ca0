# Converted from FloorPlan312 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.5, -1.9], [2.82, -1.9], [2.82, 1.45], [-1.5, 1.45]]
  height: 2.60
  windows:
    - {from: [-1.5, 0.03], to: [-1.5, 0.73], sill: 0.90, height: 1.20}
furniture:
  - {id: bed, category: bed, size: [1.38, 2.09, 0.67], position: [-0.81, -0.85], rotation: 0}
  - {id: desk, category: desk, size: [1.34, 0.62, 1.58], position: [2.02, -1.58], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.62, 0.37, 0.67], position: [0.19, -1.65], rotation: 0}
  - {id: chair, category: chair, size: [0.59, 0.52, 0.84], position: [2.18, -1.2], rotation: 103}
  - {id: table_lamp, category: table_lamp, size: [0.27, 0.27, 0.3], position: [0.05, -1.76], rotation: 359, elevation: 0.67, support: nightstand}
