echo green > live
