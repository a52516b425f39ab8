"""The things BASIC reaches by address: tube, tape drives, plotter and processor status."""
