# Converted from FloorPlan321 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[0.06, -2.79], [3.86, -2.79], [3.86, 1.7], [0.06, 1.7]]
  height: 2.60
  windows:
    - {from: [1.6, -2.79], to: [3, -2.79], sill: 0.82, height: 1.71}
furniture:
  - {id: bed, category: bed, size: [1.61, 1.73, 1.01], position: [0.93, 0.14], rotation: 270}
  - {id: desk, category: desk, size: [1.23, 0.72, 0.79], position: [3.24, -1.59], rotation: 0}
  - {id: armchair, category: armchair, size: [1, 0.98, 0.92], position: [0.87, -2.13], rotation: 294}
  - {id: nightstand_1, category: nightstand, size: [0.68, 0.27, 0.7], position: [0.3, 1.3], rotation: 270}
  - {id: nightstand_2, category: nightstand, size: [0.68, 0.27, 0.7], position: [0.3, -1.02], rotation: 270}
  - {id: chair, category: chair, size: [0.4, 0.47, 1.03], position: [3.23, -1.88], rotation: 9}
  - {id: table_lamp_1, category: table_lamp, size: [0.28, 0.28, 0.5], position: [0.35, -0.98], rotation: 0, elevation: 0.70, support: nightstand_2}
  - {id: table_lamp_2, category: table_lamp, size: [0.28, 0.28, 0.5], position: [3.68, -1.39], rotation: 0, elevation: 0.79, support: desk}
