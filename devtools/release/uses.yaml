# Uses of the public surface, in the furnished home. The recorder refuses a list that leaves out an
# action, command, route, field or flag.

# These take a camera, a film or a WLED. Their names and fields are held here, and what they do by
# tests/integration/test_scanning.py and test_wled_devices.py.
need_a_device: [ws28xx.scan_positions, ws28xx/scan, ws28xx/read_wled, POST /api/ws28xx/scan_film]

actions:
  - {action: ws28xx.get_layout, responds: true}
  # What moves goes out first, so that each wire shows one call's work.
  - {action: light.turn_off, data: {entity_id: [light.grid, light.egg, light.desk], transition: 0}, see: light.grid}
  - {action: light.turn_on, data: {entity_id: light.foot}}
  - {action: light.turn_on, data: {entity_id: light.top, rgb_color: [10, 200, 90], brightness: 99, transition: 0.5}}
  - {action: light.turn_on, data: {entity_id: light.hall, rgbw_color: [200, 0, 90, 255]}}
  - {action: light.turn_on, data: {entity_id: light.sink, color_temp_kelvin: 2000}}
  - {action: light.turn_off, data: {entity_id: light.cooker}}
  - action: ws28xx.set_effect
    data: {entity_id: light.stairs, effect: ombre, color: [255, 0, 0], color_2: [0, 0, 255],
           color_3: [0, 255, 0], speed: 10, intensity: 80, palette: default, brightness_pct: 80,
           transition: 0.5}
  - {action: number.set_value, data: {entity_id: number.stairs_intensity, value: 30}}
  - {action: number.set_value, data: {entity_id: number.stairs_speed, value: 70}}
  - {action: select.select_option, data: {entity_id: select.top_palette, option: My dusk}}
  - {action: light.turn_on, data: {entity_id: light.stairs, effect: "off"}}
  - {action: ws28xx.set_effect, data: {entity_id: light.foot, effect: Stair wipe, color: [0, 255, 255], duration: 0.4}}
  - {action: ws28xx.fade, data: {entity_id: light.top, color: [200, 100, 250], brightness_pct: 100, duration: {seconds: 2}}}
  - {action: ws28xx.fade, data: {entity_id: light.top, color_temp_kelvin: 3000, duration: 0.5}}
  - action: ws28xx.alert
    data: {entity_id: light.top, effect: Ombre, color: [0, 255, 0], color_2: [255, 0, 255],
           color_3: [0, 0, 255], speed: 60, intensity: 50, palette: Default, brightness_pct: 60,
           duration: 1.5}
  - {action: ws28xx.set_pixels, data: {entity_id: light.grid, pixels: "1-2, 8", color: [255, 128, 0], transition: 0.2}}
  - action: ws28xx.show_progress
    data: {entity_id: light.stairs, value: 15, minimum: 10, maximum: 30, color: [0, 255, 0],
           color_2: [0, 0, 128], brightness_pct: 50}
  - {action: ws28xx.show_progress, data: {entity_id: light.stairs, sensor: number.shelf_pace, maximum: 70}}
  - {action: light.turn_on, data: {entity_id: light.shed, flash: short}}
  - {action: ws28xx.fade, data: {entity_id: light.stairs, effect: Gradient, style: from_middle, by_segment: true, duration: 0.5}}
  - {action: ws28xx.next, data: {entity_id: light.foot, transition: 0}}
  - {action: ws28xx.show_progress, data: {entity_id: light.words, value: 50, shape: spot, glide: 0.5}}
  - {action: ws28xx.set_positions, data: {entity_id: light.eaves, positions: [[0, 3], [1, 2], [2, 1], [3, 0]]}}
  - action: ws28xx.show_text
    data: {entity_id: light.words, text: Post, color: [0, 255, 0], color_2: [9, 0, 0], speed: 60, brightness_pct: 50}
  - {action: ws28xx.show_text, data: {entity_id: light.photo, text: Post, over: true, once: true}}
  - {action: ws28xx.show_image, data: {entity_id: light.banner, image: orange.png, speed: 60, brightness_pct: 50}}
  - action: ws28xx.set_layout
    see: light.stairs
    data:
      layout: &small
        version: 1
        strips: [&strip {id: stairs, name: Stairs, chip: ws2812b, pixels: 3, output: {type: virtual}}]

commands:
  - {type: ws28xx/subscribe}
  - {type: ws28xx/choices}
  - {type: ws28xx/checks, measure: false}
  - {type: ws28xx/meter, sensitivity: 40, delay_ms: 10}
  - {type: ws28xx/known_wleds}
  - {type: ws28xx/match_ids, lights: ["segment:tank"]}
  - {type: ws28xx/loop_code, light: "strip:stairs", brightness_pct: 30}
  - {type: ws28xx/end_code}
  - {type: ws28xx/card/describe, entity_id: light.eaves}
  - {type: ws28xx/card/frame, entity_id: light.eaves, placed: true}
  - {type: ws28xx/card/clip, entity_id: light.eaves, effect: Gradient, start_s: 1}
  - {type: ws28xx/card/control, entity_id: light.eaves, speed: 30}
  - {type: ws28xx/card/control, entity_id: light.eaves, intensity: 30}
  - {type: ws28xx/card/control, entity_id: light.eaves, palette: Ocean}
  - {type: ws28xx/frames}
  - {type: ws28xx/users}
  - {type: ws28xx/catalogue}
  - type: ws28xx/wiring
    beside: [*strip]
    strip: &wired {id: new, name: New, chip: ws2801, pixels: 3, output: {type: spi, device: /dev/spidev1.0}}
  - {type: ws28xx/check, layout: *small}
  - {type: ws28xx/check, layout: {version: 1, strips: [{}]}}
  - type: ws28xx/swatch
    stops: &stops [{position: 0, color: "#ff0000"}, {position: 100, color: "#0000ff"}]
  - {type: ws28xx/clip, look: {effect: Gradient, palette: Mine}, width: 4, height: 2, start_s: 3,
     palettes: [{id: mine, name: Mine, stops: *stops}]}
  - {type: ws28xx/point, marks: [{strip: hall, first: 1, last: 2, color: [0, 90, 0]}]}
  - {type: ws28xx/point, marks: [{strip: "", first: 1, last: 2, wire: [0, 77]}], strip: *strip}
  - {type: ws28xx/point, marks: []}
  # The revision is replaced by the one that the subscription gave.
  - {type: ws28xx/save, layout: *small, revision: "", areas: {"strip:stairs": kitchen}}

routes:
  - {method: GET, path: /ws28xx_static/panel.js}
  - {method: GET, path: /api/ws28xx/export}
  - {method: POST, path: /api/ws28xx/import, json: *small}
  - {method: GET, path: /ws28xx_static/loader.js}
  - {method: POST, path: /api/ws28xx/check, json: {layout: *small}}
  - {method: POST, path: /api/ws28xx/save, json: {layout: *small, revision: "", areas: {}}}
  - {method: POST, path: "/api/ws28xx/import_positions?up=y", json: &points [[0, 0, 0], [1, 1, 0], [2, 3, 1]]}
  - method: POST
    path: /api/ws28xx/import_wled
    form:
      file: &presets {"1": {n: Evening, seg: [{n: Shelf, start: 2, stop: 5, fx: 9}]}}
      layout: *small
      preset: 1
      looks: true

# `strip` is the chip and the length that /dev/spidev0.0 is decoded as.
command_lines:
  - line: --version
  - line: doctor --chip ws2805 --pixels 9 --output /dev/spidev0.0 --order GRBWC --timing slow --max-milliamps 900
  - line: doctor --output /dev/spidev4.0
  - line: doctor missing.json
  - line: test --chip ws2812b --pixels 2 --output /dev/spidev0.0 --order BGR --timing standard --max-milliamps 900 --seconds 0
    strip: [ws2812b, 2]
  - line: test layout.json --strip wired --seconds 0
    strip: [ws2811, 2]
    files:
      layout.json:
        version: 1
        strips: [*strip, {id: wired, name: Wired, chip: ws2811, pixels: 2, output: {type: spi, device: /dev/spidev0.0}}]
  - line: serve --chip ws2812b --pixels 2 --output /dev/spidev0.0 --order BGR --timing standard --max-milliamps 900 --allow 127.0.0.1 --port {port} --timeout 9
    strip: [ws2812b, 2]
    packet: 41 01 0b 01 00000000 0006 ff8060 607080
  - line: import-wled presets.json --preset 1 --looks
    files: {presets.json: *presets}
  - {line: import-wled presets.json --only 1, files: {presets.json: *presets}}
  - {line: import-wled presets.json --without 1, files: {presets.json: *presets}}
  - {line: import-positions points.json --up y --mend, files: {points.json: *points}}
  - line: doctor --chip ws2811 --pixels 2 --output /dev/spidev0.0 --set first_pixel=2
  - line: test --chip ws2811 --pixels 2 --output /dev/spidev0.0 --set first_pixel=1 --seconds 0
    strip: [ws2811, 2]
  - line: serve --chip ws2812b --pixels 2 --output /dev/spidev0.0 --set first_pixel=1 --allow 127.0.0.1 --port {port} --protocol artnet --universe 1 --universe-channels 12 --untyped-channels 3 --first-channel 4 --apply-balance
    strip: [ws2812b, 2]
    packet: 4172742d4e657400 0050 000e 01 00 0100 000c 000000 ff8060 607080 000000
  # Refused, since only E1.31 has multicast.
  - line: serve --chip ws2812b --pixels 2 --output /dev/spidev0.0 --allow 127.0.0.1 --port {port} --multicast
