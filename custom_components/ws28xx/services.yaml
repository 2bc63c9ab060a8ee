get_layout:

set_layout:
  fields:
    layout:
      required: true
      example: >-
        {"version": 1, "strips": [{"id": "shelf", "name": "Shelf", "chip": "ws2811",
        "pixels": 30, "output": {"type": "virtual"}}], "segments": []}
      selector:
        object:

set_effect:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    effect:
      required: true
      example: Rainbow
      selector:
        state:
          attribute: effect
    color:
      selector:
        color_rgb:
    color_2:
      selector:
        color_rgb:
    color_3:
      selector:
        color_rgb:
    speed:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    intensity:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    palette: &palette
      selector:
        select:
          custom_value: true
          options:
            - Default
            - Own colors
            - Now playing
            - Amethyst
            - Aurora
            - Autumn
            - Berry
            - Blossom
            - Candlelight
            - Candy cane
            - Carnival
            - Christmas
            - Citrus
            - Desert
            - Diwali
            - Dusk
            - Easter
            - Embers
            - Fire and ice
            - Flames
            - Forest
            - Halloween
            - Hanukkah
            - Holly
            - Ice
            - Jewels
            - Lagoon
            - Lanterns
            - Lava
            - Lavender
            - Mardi Gras
            - Midnight
            - Neon
            - Night drive
            - Ocean
            - Pastel
            - Peacock
            - Phosphor
            - Rainbow
            - Red white and blue
            - Screen
            - Sea glass
            - Shamrock
            - Sky
            - Spring
            - Storm
            - Synthwave
            - Traffic light
            - Tropical
            - Valentine
            - Vintage bulbs
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    duration:
      selector:
        duration:
    transition:
      selector:
        number:
          min: 0
          max: 300
          step: 0.1
          unit_of_measurement: s

fade:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    duration:
      required: true
      selector:
        duration:
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    color:
      selector:
        color_rgb:
    color_temp_kelvin:
      selector:
        color_temp:
          unit: kelvin
          min: 2000
          max: 6500
    effect:
      selector:
        state:
          attribute: effect
    style:
      default: all
      selector:
        select:
          translation_key: style
          options:
            - all
            - from_start
            - from_end
            - from_middle
            - from_ends
            - dissolve
    by_segment:
      selector:
        boolean:

next:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    transition:
      selector:
        number:
          min: 0
          max: 300
          step: 0.1
          unit_of_measurement: s

alert:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    effect:
      default: Blink
      selector:
        state:
          attribute: effect
    color:
      selector:
        color_rgb:
    color_2:
      selector:
        color_rgb:
    color_3:
      selector:
        color_rgb:
    speed:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    intensity:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    palette: *palette
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    duration:
      default:
        seconds: 5
      selector:
        duration:

set_pixels:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    pixels:
      required: true
      example: 1-3, 7
      selector:
        text:
    color:
      required: true
      selector:
        color_rgb:
    transition:
      selector:
        number:
          min: 0
          max: 300
          step: 0.1
          unit_of_measurement: s

show_progress:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    sensor:
      selector:
        entity:
          filter:
            domain:
              - sensor
              - number
              - input_number
    value:
      selector:
        number:
          mode: box
          step: any
    minimum:
      default: 0
      selector:
        number:
          mode: box
          step: any
    maximum:
      default: 100
      selector:
        number:
          mode: box
          step: any
    shape:
      default: bar
      selector:
        select:
          translation_key: shape
          options:
            - bar
            - spot
    glide:
      selector:
        duration:
          enable_millisecond: true
    color:
      selector:
        color_rgb:
    color_2:
      selector:
        color_rgb:
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'

set_positions:
  target:
    entity:
      integration: ws28xx
      domain: light
  fields:
    positions:
      required: true
      example: '[[0, 0], null, [2, 1]]'
      selector:
        object:

scan_positions:
  target:
    entity:
      integration: ws28xx
      domain: light
  fields:
    camera:
      required: true
      selector:
        entity:
          domain: camera
    brightness_pct:
      default: 25
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: '%'

show_text:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    text:
      example: 21.5 °C
      selector:
        text:
    color:
      selector:
        color_rgb:
    color_2:
      selector:
        color_rgb:
    over:
      default: false
      selector:
        boolean:
    once:
      default: false
      selector:
        boolean:
    speed:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'

show_image:
  target:
    entity:
      - integration: ws28xx
        domain: light
      - integration: group
        domain: light
  fields:
    image:
      required: true
      example: pumpkin.gif
      selector:
        media:
          accept:
            - image/*
          image_upload: true
    speed:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
    brightness_pct:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: '%'
