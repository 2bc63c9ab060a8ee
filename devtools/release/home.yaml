# The furnished home. Add what a new release can store. Lights stay at 30 % or more, since the bytes
# of dimmer light are not promised.
layout:
  version: 1
  strips:
    - {id: kitchen, name: Küche, chip: ws2805, pixels: 24, output: {type: spi, device: /dev/spidev0.0},
       order: GRBCW, balance: {B: 0.8}, warm_kelvin: 2400, cold_kelvin: 6000, max_fps: 50,
       transition_s: 0.2, timing: standard, volts: 24, max_milliamps: 4000, channel_milliamps: 11,
       idle_milliamps: 0.5, supply: main, on_start: restore, on_stop: dark}
    - {id: hall, name: Hall, chip: sk6812, pixels: 16, output: {type: virtual}, supply: main}
    - {id: stairs, name: Stairs, chip: ws2812b, pixels: 16, output: {type: virtual}, gamma: 1}
    - {id: panel, name: Panel, chip: ws2801, pixels: 11, output: {type: virtual}, clock_hz: 2000000,
       invert: true}
    - {id: desk, name: Desk, chip: ws2811, pixels: 4, output: {type: virtual}, order: WC-}
    - {id: shed, name: Shed, chip: ws2811, pixels: 12, max_milliamps: 200,
       output: {type: ddp, host: 127.0.0.1, port: 4049, first_pixel: 11}}
    - {id: eaves, name: Eaves, chip: ws2815, pixels: 4, output: {type: virtual}, angle: 90,
       center: [1, 1], positions: [[0, 0], [1, 2], [2, 1], [3, 3]],
       on_off: {style: from_start, duration_s: 0.5, by_segment: true}}
    - {id: yard, name: Yard, chip: ws2813, pixels: 2,
       output: {type: e131, host: 127.0.0.1, universe: 3}}
    - {id: any_signs, name: Any signs, chip: ws2812b, pixels: 160, output: {type: virtual}}
  segments:
    - {id: glint, name: Glint, ranges: [{strip: eaves, first: 1, last: 2}], blend: add}
    - {id: words, name: Words, ranges: [{strip: any_signs, first: 1, last: 40}], matrix: &sign {width: 8, height: 5}}
    - {id: banner, name: Banner, ranges: [{strip: any_signs, first: 41, last: 80}], matrix: *sign}
    - {id: photo, name: Photo, ranges: [{strip: any_signs, first: 81, last: 120}], matrix: *sign}
    - {id: mix, name: Mix, ranges: [{strip: any_signs, first: 121, last: 160}], matrix: *sign}
    - id: sink
      name: Sink
      ranges: [{strip: kitchen, first: 1, last: 4}, {strip: kitchen, first: 10, last: 7}]
    - {id: hob, name: Hob, ranges: [{strip: kitchen, first: 3, last: 8}]}
    - {id: shelf, name: Shelf, ranges: [{strip: kitchen, first: 11, last: 20}], reverse: true,
       mirror: true, grouping: 2, spacing: 1, offset: 1}
    - id: corner
      name: Corner
      ranges: [{strip: kitchen, first: 22, last: 24}, {strip: hall, first: 4, last: 1}]
    - {id: tank, name: Tank, ranges: [{strip: hall, first: 5, last: 10}]}
    - {id: egg, name: Egg, ranges: [{strip: hall, first: 11, last: 16}]}
    - {id: top, name: Top, ranges: [{strip: stairs, first: 1, last: 5}]}
    - {id: foot, name: Foot, ranges: [{strip: stairs, first: 16, last: 12}]}
    - id: grid
      name: Grid
      ranges: [{strip: panel, first: 1, last: 11}]
      matrix: {width: 4, height: 3, start: bottom_left, direction: columns, serpentine: true, gaps: [3]}
  supplies:
    - {id: main, name: Main, max_milliamps: 6000, switch: input_boolean.relay, on_delay_s: 0.5,
       off_delay_s: 60}
  palettes:
    - id: dusk
      name: My dusk
      stops: [{position: 0, color: "#ff8040"}, {position: 60, color: "#c040ff"}, {position: 100, color: "#4080ff"}]
  looks:
    - {id: calm, name: Quiet evening, effect: Gradient, speed: 20, intensity: 70, palette: My dusk}
    - {id: two, name: Two tones, effect: Ombre, colors: [2700, [0, 90, 255], [1, 2, 3, 4, 5]]}
    - {id: open, name: Open, effect: Text, text: Geöffnet, palette: Now playing}
    - {id: logo, name: Logo, effect: Image, image: orange.png}
  playlists:
    - {id: shop, name: Shop, shuffle: true, transition_s: 1,
       entries: [{effect: Open, duration_s: 600}, {effect: Logo, duration_s: 900}]}
  favorites: [Two tones, Quiet evening, Shop]
  hidden: [Disco]
  sound: {type: wled_sync, senders: [127.0.0.1], port: 11989, sensitivity: 60, delay_ms: 80}
  now_playing: media_player.den

# A device's name in the layout, and what its owner changes.
devices:
  Küche: {area: Kitchen}
  Sink: {area: Kitchen, name_by_user: Washing up}
  Stairs: {area: Landing}

entities:
  light.hob: {new_entity_id: light.cooker, name: Cooker}
  number.shelf_speed: {new_entity_id: number.shelf_pace}
  sensor.hall_estimated_energy: {new_entity_id: sensor.hall_kwh}
  sensor.stairs_estimated_power: {area: Kitchen}
  select.egg_palette: {disabled: true}

# An hour passes after the first list, so that there is energy to restore.
earlier:
  - [light.turn_on, {entity_id: light.kuche, color_temp_kelvin: 3500, brightness: 200}]
  - [light.turn_on, {entity_id: light.sink, rgbww_color: [255, 120, 0, 40, 200], brightness: 180}]
  - [light.turn_on, {entity_id: light.cooker, rgbww_color: [0, 200, 255, 0, 0], brightness: 77}]
  - [light.turn_on, {entity_id: light.shelf, effect: Two tones}]
  - [number.set_value, {entity_id: number.shelf_pace, value: 35}]
  - [light.turn_on, {entity_id: light.corner, color_temp_kelvin: 4000, brightness: 128}]
  - [ws28xx.show_progress, {entity_id: light.tank, value: 40, color: [0, 255, 0], color_2: [120, 0, 0]}]
  - [light.turn_on, {entity_id: light.stairs, rgb_color: [255, 160, 60], brightness: 150}]
  - [ws28xx.set_pixels, {entity_id: light.stairs, pixels: "4-7, 13", color: [0, 0, 255]}]
  - [ws28xx.set_pixels, {entity_id: light.stairs, pixels: "9", color: 2700}]
  - [light.turn_on, {entity_id: light.grid, effect: Quiet evening}]
  - [light.turn_on, {entity_id: light.desk, color_temp_kelvin: 5000, brightness: 100}]
  - [light.turn_on, {entity_id: light.shed, rgb_color: [255, 255, 200]}]
  - [light.turn_on, {entity_id: light.eaves, effect: Gradient, brightness: 120}]
  - [light.turn_on, {entity_id: light.glint, rgb_color: [0, 120, 0]}]
  - [light.turn_on, {entity_id: light.yard, rgb_color: [90, 0, 255]}]
  - [ws28xx.show_text, {entity_id: light.words, text: "21.50 °C", color: [255, 0, 0]}]
  - [light.turn_on, {entity_id: light.banner, rgb_color: [0, 0, 255]}]
  - [ws28xx.show_text, {entity_id: light.banner, text: Hi, over: true, speed: 40}]
  - [ws28xx.show_image, {entity_id: light.photo, image: orange.png}]
  - [light.turn_on, {entity_id: light.mix, effect: Shop}]
lately:
  - [ws28xx.set_effect, {entity_id: light.egg, effect: Timer, color: [255, 90, 0], duration: 600}]
  - [ws28xx.fade, {entity_id: light.desk, brightness_pct: 100, color_temp_kelvin: 3000, duration: 900}]
  - [light.turn_on, {entity_id: light.foot, rgb_color: [200, 0, 200], brightness: 90}]
  - [light.turn_off, {entity_id: light.foot}]
