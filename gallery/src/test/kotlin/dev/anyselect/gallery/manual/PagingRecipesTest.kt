package dev.anyselect.gallery.manual

import android.os.Bundle
import android.view.KeyEvent
import android.view.View
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.activity.viewModels
import androidx.compose.foundation.layout.Column
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.lifecycle.compose.collectAsStateWithLifecycle
import androidx.paging.InvalidatingPagingSourceFactory
import androidx.paging.Pager
import androidx.paging.PagingConfig
import androidx.paging.PagingSource
import androidx.paging.PagingState
import androidx.paging.compose.collectAsLazyPagingItems
import com.google.common.truth.Truth.assertThat
import dev.anyselect.device.Keyboard
import dev.anyselect.device.Nodes
import dev.anyselect.device.RandomUser
import dev.anyselect.device.Restarts
import dev.anyselect.device.Time
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.android.controller.ActivityController
import org.robolectric.annotation.Config

class DishActivity : ComponentActivity() {
  val model: DishModel by viewModels()
  val opened = mutableListOf<Dish>()
  val sources = InvalidatingPagingSourceFactory<Int, Dish> { Menu() }
  private val pager = Pager(PagingConfig(pageSize = 20), pagingSourceFactory = sources)

  override fun onCreate(savedInstanceState: Bundle?) {
    super.onCreate(savedInstanceState)
    setContent {
      val ids by model.ids.collectAsStateWithLifecycle()
      var theme by rememberSaveable { mutableStateOf(Theme.Light) }
      Column {
        ThemeSetting(theme, { theme = it })
        val dishes = pager.flow.collectAsLazyPagingItems()
        PagedDishes(dishes, ids, model::select, opened::add, { model.select(emptySet()) })
      }
    }
  }

  private class Menu : PagingSource<Int, Dish>() {
    override suspend fun load(params: LoadParams<Int>): LoadResult<Int, Dish> {
      val start = params.key ?: 0
      val end = minOf(start + params.loadSize, 500)
      val page = (start until end).map { Dish(it, "Dish $it") }
      return LoadResult.Page(page, null, end.takeIf { it < 500 }, start, 500 - end)
    }

    override fun getRefreshKey(state: PagingState<Int, Dish>): Int? = null
  }
}

@RunWith(RobolectricTestRunner::class)
@Config(sdk = [35], qualifiers = "w360dp-h640dp")
class PagingRecipesTest {
  private lateinit var screen: ActivityController<DishActivity>
  private val root: View
    get() = screen.get().window.decorView

  @Test
  fun aTapOpensALongPressSelectsAndKeysThatAreNotLoadedSurviveProcessDeath() {
    open()
    tap("Dish 1")
    assertThat(screen.get().opened.map(Dish::id)).containsExactly(1)
    screen.get().model.select(setOf(400))
    Nodes.settle(root)
    Nodes.withText(root, "Dish 2").press().hold().up()
    tap("Dark")

    screen = Restarts.killAndRestore(screen)
    Nodes.settle(root)

    assertThat(checked()).containsExactly("Dark", "Dish 2")
    assertThat(screen.get().model.ids.value).containsExactly(400, 2)
    Keyboard.of(root).press(KeyEvent.KEYCODE_BACK)
    assertThat(screen.get().model.ids.value).isEmpty()
    screen.close()
    Time.pass(48)
  }

  @Test
  fun theBarAppearsWithoutMovingTheRows() {
    open()
    val before = Nodes.withText(root, "Dish 2").bounds()

    Nodes.withText(root, "Dish 2").press().hold().up()
    Nodes.settle(root)

    assertThat(Nodes.all(root).map { it.words }).contains("1 selected")
    assertThat(Nodes.withText(root, "Dish 2").bounds()).isEqualTo(before)
    screen.close()
    Time.pass(48)
  }

  @Test
  fun aRandomUserSeesTheViewModelsValue() {
    for (seed in RandomUser.seeds()) {
      RandomUser(DishActivity::class.java, seed)
        .reloading { activity, _ -> activity.sources.invalidate() }
        .checking { activity ->
          Nodes.all(activity.window.decorView)
            .filter { it.info.isCheckable && it.words.startsWith("Dish") }
            .forEach {
              val id = it.words.substringAfter(' ').toInt()
              assertThat(it.info.isChecked).isEqualTo(id in activity.model.ids.value)
            }
        }
        .run(40)
    }
  }

  private fun open() {
    Time.pass(0)
    screen = Robolectric.buildActivity(DishActivity::class.java).setup()
    Nodes.settle(root)
  }

  private fun tap(words: String) {
    Nodes.withText(root, words).tap()
    Nodes.settle(root)
  }

  private fun checked() = Nodes.all(root).filter { it.info.isChecked }.map { it.words }
}
