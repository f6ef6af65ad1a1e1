@echo off
title Reglament
if not exist "%~dp0python\python.exe" goto packed
"%~dp0python\python.exe" "%~dp0python\workbench.py" %*
if errorlevel 1 goto failed
exit /b 0

:packed
chcp 65001 >nul
echo Сначала распакуйте весь архив: правая кнопка мыши, "Извлечь все".
echo Unpack the whole archive first: right-click it and choose "Extract All".

:failed
pause
exit /b 2
