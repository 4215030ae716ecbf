# Where the game's picture lies in its window, under each stretch mode.
extends Reference


# The window without its black bars. Godot keeps this to itself, so it is worked out again.
static func area_of(root):
	var window = OS.window_size
	var mode = ProjectSettings.get_setting("display/window/stretch/mode")
	if mode == "viewport" and ProjectSettings.get_setting("display/window/stretch/aspect") == "ignore":
		return Rect2(Vector2(), window)
	var size = (root.size * min(window.x / root.size.x, window.y / root.size.y)).round()
	return Rect2(((window - size) / 2).round(), size)


# From the root viewport's coordinates to the window's.
static func transform_of(root):
	var area = area_of(root)
	var scale = area.size / root.size
	return Transform2D(Vector2(scale.x, 0), Vector2(0, scale.y), area.position) * root.get_final_transform()


static func png_of(root):
	var area = area_of(root)
	var picture = root.get_texture().get_data()
	picture.convert(Image.FORMAT_RGB8)
	picture.flip_y()
	picture.resize(area.size.x, area.size.y, Image.INTERPOLATE_NEAREST)
	var window = Image.new()
	window.create(OS.window_size.x, OS.window_size.y, false, Image.FORMAT_RGB8)
	window.blit_rect(picture, Rect2(Vector2(), area.size), area.position)
	return window.save_png_to_buffer()
