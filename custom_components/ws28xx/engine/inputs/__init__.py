"""What comes into the pipeline from outside Home Assistant: streams of pixels."""
