# Converted from FloorPlan318 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.47, -1.88], [2.28, -1.88], [2.28, 3.45], [-1.47, 3.45]]
  height: 2.60
  windows:
    - {from: [0.9, -1.88], to: [2.2, -1.88], sill: 0.90, height: 1.56}
furniture:
  - {id: single_bed_1, category: single_bed, size: [1.15, 1.86, 1.58], position: [-0.86, -0.95], rotation: 0}
  - {id: single_bed_2, category: single_bed, size: [1.16, 2.43, 1.96], position: [-0.88, 2.2], rotation: 179}
  - {id: dresser_1, category: dresser, size: [0.75, 0.7, 0.67], position: [-0.66, 2.94], rotation: 270}
  - {id: dresser_2, category: dresser, size: [0.77, 0.7, 0.97], position: [-0.77, -1.32], rotation: 270}
  - {id: desk_1, category: desk, size: [2.04, 0.66, 0.7], position: [1.82, -0.02], rotation: 90}
  - {id: desk_2, category: desk, size: [1.5, 0.72, 1.03], position: [-0.67, 1.81], rotation: 270}
  - {id: armchair, category: armchair, size: [1, 0.98, 0.92], position: [1.69, 1.53], rotation: 90}
  - {id: chair_1, category: chair, size: [0.48, 0.56, 0.9], position: [1.46, 0.22], rotation: 283}
  - {id: chair_2, category: chair, size: [0.48, 0.56, 0.9], position: [-0.18, 1.53], rotation: 73}
  - {id: table_lamp, category: table_lamp, size: [0.26, 0.19, 0.46], position: [2.02, 0.71], rotation: 0, elevation: 0.70, support: desk_1}
