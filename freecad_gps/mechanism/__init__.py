"""Tolerances a whole mechanism: from placed parts and requirements to callouts that are proved to do."""
