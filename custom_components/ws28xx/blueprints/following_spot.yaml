blueprint:
  name: Following spot
  description: >-
    Moves a pool of light along with someone whom a distance sensor sees, such as a radar at the end
    of a hall. It glides between readings, and goes out when nobody is in range.
  domain: automation
  input:
    sensor:
      name: Distance sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number]
    light:
      name: Light
      selector:
        entity:
          multiple: true
          filter: { integration: ws28xx, domain: light }
    first:
      name: Reading at the light's first pixel
      default: 30
      selector:
        number: { mode: box, step: any }
    last:
      name: Reading at its last pixel
      default: 500
      selector:
        number: { mode: box, step: any }
    glide_seconds:
      name: Time between two readings
      default: 1
      selector:
        number: { min: 0.1, max: 10, step: 0.1, unit_of_measurement: s }
    stay_seconds:
      name: Time to stay on with nobody in range
      default: 5
      selector:
        number: { min: 0, max: 600, unit_of_measurement: s }

mode: restart

trigger_variables:
  watched: !input sensor
  near: !input first
  far: !input last

triggers:
  - trigger: state
    entity_id: !input sensor
    to:
  # Readings out of range keep coming, and must not put the end off.
  - trigger: template
    id: gone
    value_template: &gone >-
      {{ not (is_number(states(watched))
              and [near, far] | min <= states(watched) | float <= [near, far] | max) }}
    for:
      seconds: !input stay_seconds

actions:
  - if:
      - condition: trigger
        id: gone
    then:
      - action: light.turn_off
        target:
          entity_id: !input light
    else:
      - condition: not
        conditions:
          - condition: template
            value_template: *gone
      - action: ws28xx.show_progress
        target:
          entity_id: !input light
        data:
          shape: spot
          sensor: !input sensor
          minimum: !input first
          maximum: !input last
          glide: !input glide_seconds
