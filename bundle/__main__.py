from bundle.build import build

build()
