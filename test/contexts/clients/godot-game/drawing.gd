extends Node2D


func _draw():
	draw_circle(Vector2(100, 100), 40, Color.white)
