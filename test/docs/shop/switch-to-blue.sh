echo blue > live
