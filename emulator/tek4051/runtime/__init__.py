"""What running code needs: variables, arithmetic, the control stack, formats and errors."""
