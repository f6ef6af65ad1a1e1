@"%~dp0python\python.exe" -m reglament %*
