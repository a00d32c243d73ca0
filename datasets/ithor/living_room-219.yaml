# Converted from FloorPlan219 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6.03, -0.26], [-0.03, -0.26], [-0.03, 4.98], [-6.03, 4.98]]
  height: 2.60
furniture:
  - {id: sofa, category: sofa, size: [2.69, 1.21, 1.2], position: [-0.68, 2.8], rotation: 90}
  - {id: sideboard, category: sideboard, size: [2.58, 0.79, 1.11], position: [-4.04, 4.59], rotation: 180}
  - {id: bookshelf_1, category: bookshelf, size: [0.8, 0.48, 2.08], position: [-0.27, 1.06], rotation: 90}
  - {id: bookshelf_2, category: bookshelf, size: [0.79, 0.5, 2.08], position: [-1.22, 0.25], rotation: 0}
  - {id: armchair, category: armchair, size: [1.4, 0.99, 1.27], position: [-2.03, 4.45], rotation: 181}
  - {id: side_table, category: side_table, size: [1.35, 0.53, 1.05], position: [-5.02, 0.31], rotation: 0}
  - {id: floor_lamp_1, category: floor_lamp, size: [0.51, 0.51, 1.77], position: [-0.65, 4.44], rotation: 0}
  - {id: floor_lamp_2, category: floor_lamp, size: [0.51, 0.51, 1.77], position: [-5.61, 4.65], rotation: 0}
  - {id: tv, category: tv, size: [0.98, 0.45, 0.69], position: [-3.36, -0.03], rotation: 0, elevation: 0.45}
  - {id: table_lamp_1, category: table_lamp, size: [0.46, 0.46, 0.5], position: [-2.99, 4.52], rotation: 0, elevation: 1.11, support: sideboard}
  - {id: table_lamp_2, category: table_lamp, size: [0.46, 0.46, 0.5], position: [-4.65, 0.27], rotation: 1, elevation: 1.05, support: side_table}
