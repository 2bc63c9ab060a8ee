name: A report from real hardware
description: You ran it on a real Pi, strip or controller. Whether it worked or not, we want to know.
title: "Hardware: "
labels: [hardware]
body:
  - type: markdown
    attributes:
      value: The steps are in docs/setup.md, under "Check your first strip". Leave out what you did not try.
  - type: input
    id: machine
    attributes:
      label: Machine and system
      placeholder: Pi 4, Home Assistant OS 17
    validations:
      required: true
  - type: dropdown
    id: output
    attributes:
      label: Output
      options: [SPI, PWM, PIO, USB, DDP, E1.31, Art-Net]
    validations:
      required: true
  - type: textarea
    id: strip
    attributes:
      label: Strip and wiring
      description: The chip, the volts, the number of pixels, the level shifter and the data wire's length.
    validations:
      required: true
  - type: checkboxes
    id: steps
    attributes:
      label: What worked
      options:
        - label: 1. The board has no problems
        - label: 2. The colours and the length are right
        - label: 3. Dim light is steady while the machine idles
        - label: 4. An effect is smooth while the machine is busy
        - label: 5. The light comes back after a restart and after a power cut
  - type: textarea
    id: seen
    attributes:
      label: What you saw where it did not
      description: A short film helps. So does a trace of the data pin, if you have a scope or a logic analyser.
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics, or what `ws28xx doctor` printed
      description: Drop the file here. It holds no network addresses.
    validations:
      required: true
