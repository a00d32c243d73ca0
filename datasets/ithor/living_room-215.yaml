# Converted from FloorPlan215 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6.38, 0], [0.08, 0], [0.08, 7.66], [-6.38, 7.66]]
  height: 2.60
  windows:
    - {from: [-6.38, 1.22], to: [-6.38, 3.22], sill: 0.85, height: 1.64}
furniture:
  - {id: sofa, category: sofa, size: [2.5, 0.9, 1.14], position: [-0.77, 3.91], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.43, 0.89, 0.5], position: [-2.49, 4.04], rotation: 90}
  - {id: tv_stand, category: tv_stand, size: [1.43, 0.89, 0.5], position: [-5.56, 6.84], rotation: 225}
  - {id: bookshelf_1, category: bookshelf, size: [1.85, 0.53, 1.29], position: [-2.87, 7.18], rotation: 180}
  - {id: bookshelf_2, category: bookshelf, size: [1.85, 0.53, 1.29], position: [-5.95, 4.35], rotation: 90}
  - {id: side_table_1, category: side_table, size: [1.16, 0.73, 0.79], position: [-0.59, 2.01], rotation: 90}
  - {id: side_table_2, category: side_table, size: [1.16, 0.73, 0.79], position: [-0.59, 5.99], rotation: 90}
  - {id: chair_1, category: chair, size: [0.63, 0.87, 1.07], position: [-2.26, 1.92], rotation: 15}
  - {id: chair_2, category: chair, size: [0.63, 0.87, 1.07], position: [-3.55, 1.97], rotation: 345}
  - {id: floor_lamp, category: floor_lamp, size: [0.55, 0.54, 1.86], position: [-4.61, 0.34], rotation: 0}
  - {id: plant, category: plant, size: [0.36, 0.38, 0.46], position: [-5.89, 4.47], rotation: 0, elevation: 1.30, support: bookshelf_2}
  - {id: tv, category: tv, size: [1.16, 0.34, 0.83], position: [-5.65, 6.96], rotation: 225, elevation: 0.51, support: tv_stand}
  - {id: table_lamp_1, category: table_lamp, size: [0.49, 0.49, 0.82], position: [-0.59, 6.02], rotation: 300, elevation: 0.80, support: side_table_2}
  - {id: table_lamp_2, category: table_lamp, size: [0.49, 0.49, 0.82], position: [-0.6, 1.96], rotation: 0, elevation: 0.80, support: side_table_1}
